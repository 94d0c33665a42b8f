/** Text for an element or a quoted attribute of SVG, XML or HTML. Characters that XML forbids become U+FFFD. */
export const escapeMarkup = (text: string) =>
  text
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n\r]|\p{Cs}|[\ufffe\uffff]/gu, '\ufffd');
