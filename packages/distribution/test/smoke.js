// A little of every library, for any host. Each answer is known from BigInt or by hand.
export const EXPECTED = {
  product: true,
  largeProduct: true,
  alphabet: '👍🏽🌑👍🏽',
  text: 'größe €😀',
  base64: 'w6k=',
  notText: 'INVALID_ARGUMENT',
  logarithm: '0.6931471806',
  expression: '1180591620717411303424.(3)',
  tooLong: 'LIMIT_EXCEEDED',
  longBigInt: true,
};

export function smoke({ BXCNumber }, convert, math, calculator) {
  const text = '987654321'.repeat(5000);
  const nines = BXCNumber.from('9'.repeat(6_000_000));
  const attempt = (call) => {
    try {
      return call();
    } catch (error) {
      return error.code ?? String(error);
    }
  };
  return {
    product: BXCNumber.from(text).multiply(text).toString(16) === (BigInt(text) ** 2n).toString(16).toUpperCase(),
    largeProduct: nines.multiply(nines).toString() === `${'9'.repeat(5_999_999)}8${'0'.repeat(5_999_999)}1`,
    alphabet: convert.format(5, convert.alphabet('🌑👍🏽')),
    text: convert.decodeText(convert.encodeText('größe €😀'.repeat(9), 'base58'), 'base58').slice(-9),
    base64: convert.encodeText('é', 'base64'),
    notText: attempt(() => convert.decodeText('C0AF', 'base16')),
    logarithm: math.ln(2, { places: 10 }).toString(),
    expression: calculator.evaluate('1/3 + 2^70').text,
    tooLong: attempt(() => BXCNumber.from(9).power(9 ** 9)),
    longBigInt: attempt(
      () =>
        BXCNumber.from(2, 16)
          .power(2 ** 21)
          .toBigInt() >>
          BigInt(2 ** 21) ===
        1n,
    ),
  };
}
