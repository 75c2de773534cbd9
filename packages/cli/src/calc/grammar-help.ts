export const GRAMMAR = `
Operators: + - * / ^ ! and round brackets, // for a whole quotient, % for a
remainder, << and >> to shift by digits, and mod.
Bits: & | ~ xor shl shr, not() popcount() bitlength(). In a word (--bits), ^ is
xor, ** is the power, << >> >>> shift bits, and rol() and ror() rotate.
Functions: min max sum abs floor ceil round trunc mod gcd lcm modpow shift sqrt,
and the constants pi() and e().
Variables: $x = 5 sets one, and $ans is the last result.
Every numeral is in the base unless it names its own, as 0xFF and 7#66 do.
End with "to hex" or "to 6" to choose how the result is written. After a space,
# starts a comment.
`;
