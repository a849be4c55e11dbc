/** Has the browser parse a page in a frame of its own. Remove the frame when you have done with it. */
export function framed(html: string): { frame: HTMLIFrameElement; page: Document } {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument as Document;
  page.write(html);
  page.close();
  return { frame, page };
}
