/** `3`, `3.2`, `4-1`, `S1`, `B.2`, `IV` or `1.a`. */
export const numberPattern = String.raw`(?:[A-Z]?\d{1,6}|[IVX]+|[A-Z])(?:[.\-–‑]\d{1,6}|\.[A-Za-z](?![A-Za-z]))*(?!\d|[.\-–‑]\d)`

export const hanPattern = '[一二三四五六七八九十]{1,3}'

/** `12` of `十二`. Other text stays. */
export function inDigits(text: string): string {
  return text.replace(new RegExp(hanPattern, 'g'), (han) => {
    const digit = (sign = ''): number => (sign ? '一二三四五六七八九'.indexOf(sign) + 1 : 0)
    const [tens = '', ones] = han.split('十')
    return String(ones === undefined ? digit(tens) : (digit(tens) || 1) * 10 + digit(ones))
  })
}

/** White space in a sentence, which may run on in the next line of a quote. */
export const spacePattern = String.raw`(?:[ \t\u00a0\u202f\u2009\u3000]|&nbsp;|(?:\r\n?|\n)[ \t>]*(?![ \t>\r\n]))*`
