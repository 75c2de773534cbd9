\\ Prints a call's result on one line and its samples on the next, by the rules of timing.ts.

\\ GP's clock counts whole milliseconds, so a batch is long enough for one of them not to matter.
BATCH_MS = 50;
SAMPLES = 5;
OVERRUN = 8;

untimed(result) = result;

\\ As showResult does. A matrix goes row by row.
shown(x) =
{
  if (type(x) == "t_MAT", x = Col(x));
  if (type(x) == "t_INT", Str(x), strjoin(apply(shown, Vec(x)), " "));
}

batchTime(rounds) = my(start = getwalltime()); for (round = 1, rounds, run()); getwalltime() - start;

samplesWithin(budget) =
{
  my(rounds = 1, batches = [batchTime(1)]);
  while (batches[1] < BATCH_MS, rounds *= 2; batches = [batchTime(rounds)]);
  while (vecsum(batches) < budget * if (#batches < SAMPLES, OVERRUN, 1), batches = concat(batches, batchTime(rounds)));
  batches / rounds;
}

\\ With no budget, the one sample is the first call.
serve(budget) =
{
  my(start = getwalltime(), result = run(), first = getwalltime() - start);
  print(shown(untimed(result)));
  print(strjoin([strprintf("%.9f", ms / 1000) | ms <- if (budget, samplesWithin(budget), [first])], " "));
}
