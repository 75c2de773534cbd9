export const GRAMMAR = `
Operators: + - * / ^ ! and round brackets, // for a whole quotient, % for a
remainder, << and >> to shift by digits, and mod.
Bits: & | ~ xor shl shr, not() popcount() bitlength(). In a word (--bits), ^ is
xor, ** is the power, << >> >>> shift bits, and rol() and ror() rotate.
Functions: min max sum abs floor ceil round trunc mod gcd lcm modpow shift, and
the constants pi() and e().
Powers: sqrt cbrt root(x, n) pow exp ln log2 log10 log(x, base), and 2^0.5.
Angles, in radians: sin cos tan asin acos atan atan2(y, x) sinh cosh tanh asinh
acosh atanh.
Whole numbers: factorial binomial isPrime nextPrime digitCount digitSum
reverseDigits digitAt(x, place) bestFraction(x, most) continuedFraction(x, n).
Variables: $x = 5 sets one, and $ans is the last result.
Every numeral is in the base unless it names its own, as 0xFF and 7#66 do.
End with "to hex" or "to 6" to choose how the result is written. After a space,
# starts a comment.
`;
