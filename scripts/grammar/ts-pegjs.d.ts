// The package lacks the declaration file that it names.
declare module 'ts-pegjs' {
  const plugin: import('peggy').Plugin;
  export default plugin;
}
