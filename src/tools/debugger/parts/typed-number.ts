/** The first of each run of ten digits: Arabic-Indic, Persian and Devanagari. */
const ZEROS = [0x660, 0x6f0, 0x966];

/** A number as people type it anywhere. Text that is none, or could be two, comes back as it is, for an error to quote. */
export function numberIn(typed: string): number | string {
  const text = [...typed.normalize("NFKC").trim()]
    .map(
      (letter) => ZEROS.map((zero) => letter.charCodeAt(0) - zero).find((digit) => digit >= 0 && digit < 10) ?? letter,
    )
    .join("")
    .replace(/^[−–]/, "-");
  const isAmbiguous = /^-?[1-9]\d{0,2},\d{3}$/.test(text);
  return !isAmbiguous && /^[-+]?(\d+[.,٫]?\d*|[.,٫]\d+)(e[-+]?\d+)?$/i.test(text)
    ? Number(text.replace(/[,٫]/, "."))
    : typed;
}
