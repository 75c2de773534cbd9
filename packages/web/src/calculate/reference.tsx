import type { JSX } from 'preact';

export function Reference(): JSX.Element {
  return (
    <dl class="reference">
      <dt>+ − × ÷ ( )</dt>
      <dd>The usual. * and / work too.</dd>
      <dt>{'^ ! // %'}</dt>
      <dd>Power, factorial, whole quotient, remainder</dd>
      <dt>{'<< >>'}</dt>
      <dd>Move the point by whole digits</dd>
      <dt>{'& | ~ xor'}</dt>
      <dd>{'Bits, with shl and shr. In a word, ^ is xor, ** is the power, and << >> >>> move bits.'}</dd>
      <dt>0.1(6)</dt>
      <dd>Repeating digits</dd>
      <dt>0xFF 7#66</dt>
      <dd>A number in another base. Any other is in the input base, even a power.</dd>
      <dt>sqrt(2) pi()</dt>
      <dd>Also e, abs, min, max, sum, floor, ceil, round, trunc, mod, gcd, lcm and modpow</dd>
      <dt>2^0.5 ln(2)</dt>
      <dd>Also exp, log2, log10, log(x, base), cbrt, root(x, n) and pow</dd>
      <dt>sin(pi() ÷ 6)</dt>
      <dd>In radians. Also cos, tan, asin, acos, atan, atan2(y, x), sinh, cosh, tanh, asinh, acosh and atanh</dd>
      <dt>isPrime(97)</dt>
      <dd>1 for yes. Also nextPrime, factorial, binomial, bestFraction(x, most) and continuedFraction(x, n)</dd>
      <dt>digitSum(2^100)</dt>
      <dd>In the input base. Also digitCount, reverseDigits and digitAt(x, place)</dd>
      <dt>{"2½ 42_{8} 8'hFF"}</dt>
      <dd>Numbers as books and programs write them</dd>
      <dt>255 to hex</dt>
      <dd>The base of the answer. After a space, # starts a comment.</dd>
      <dt>$x = 3; $x^2</dt>
      <dd>A value with a name</dd>
    </dl>
  );
}
