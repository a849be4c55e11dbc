/** The elements of SVG with capitals in their names: "adjust SVG tag names" in the HTML standard's parser. */
const NAMES = `
  altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood
  feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
  feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient radialGradient textPath`;

const BY_LOWERCASE = new Map(NAMES.split(/\s+/).map((name) => [name.toLowerCase(), name]));

/** Restores the capitals in an SVG element's name that a parser has lowercased. */
export const svgName = (name: string): string => BY_LOWERCASE.get(name) ?? name;
