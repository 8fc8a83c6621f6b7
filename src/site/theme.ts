import type { SiteSettings } from './site-settings.js';

type Colour = number[];

const WHITE = [255, 255, 255];
/** The darkest ground that links and accents stand on. */
const TINT = [0xf2, 0xee, 0xe3];
/** What WCAG asks of text. */
const CONTRAST = 4.5;

/** The style sheet for an archive's colours. A colour that would be too pale to read is darkened until it is not. */
export function themeOf({ band, link, accent }: NonNullable<SiteSettings['colours']>): string {
  const rules = [
    band && `--band: ${css(parse(band))}; --on-band: ${contrast(parse(band), WHITE) >= CONTRAST ? '#fff' : '#000'};`,
    link && `--link: ${css(readable(parse(link)))};`,
    accent && `--accent: ${css(readable(parse(accent)))};`,
  ];
  return `:root { ${rules.filter(Boolean).join(' ')} }\n`;
}

function parse(hex: string): Colour {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16) || 0);
}

function css(colour: Colour): string {
  return `rgb(${colour.join(' ')})`;
}

function readable(colour: Colour): Colour {
  return contrast(colour, TINT) >= CONTRAST ? colour : readable(colour.map((part) => Math.floor(part * 0.95)));
}

function contrast(a: Colour, b: Colour): number {
  const [x, y] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(x / y, y / x);
}

function luminance(colour: Colour): number {
  const [red = 0, green = 0, blue = 0] = colour
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
