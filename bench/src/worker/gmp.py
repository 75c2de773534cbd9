"""Native GMP's process, through gmpy2. It serves the requests of protocol.ts, as serve.ts does."""

import hashlib
import json
import os
import resource
import signal
import statistics
import sys
import timeit

import gmpy2

REPLY_DESCRIPTOR = 3
BATCH_SECONDS = 0.008
SAMPLES = 5
OVERRUN = 8

# The timed statement is compiled from these, so that no Python call stands between the clock and GMP.
EXPRESSIONS = {
    "add": "({a} + {b})",
    "subtract": "({a} - {b})",
    "multiply": "({a} * {b})",
    "divide": "({a} // {b})",
    "exact-divide": "mpq({a}, {b})",
    "shift": "({a} * scale)",
    "compare": "cmp({a}, {b})",
    "keep": "{a}",
}


def statement_for(job):
    operands = {name: f"mpz({name}, {job['from']})" if job["timesReading"] else name for name in "ab"}
    expression = EXPRESSIONS[job["work"]].format(**operands)
    return f"{expression}.digits({job['to']})" if job["timesPrinting"] else expression


def read_sets(request):
    job, count = request["job"], request["operandsPerSet"]
    with open(request["operandFile"], encoding="ascii") as file:
        operands = [line.rstrip() if job["timesReading"] else gmpy2.mpz(line.rstrip(), job["from"]) for line in file]
    return [(operands[at], operands[at + count - 1]) for at in range(0, len(operands), count)]


def show_result(result, base):
    if isinstance(result, (list, tuple)):
        return " ".join(show_result(item, base) for item in result)
    return result.digits(base) if isinstance(result, type(gmpy2.mpz())) else str(result)


def show(job, result):
    if job["kind"] == "program":
        return show_result(result, job["base"])
    if job["timesPrinting"] or job["work"] == "compare":
        return str(result)
    terms = (result.numerator, result.denominator) if job["work"] == "exact-divide" else (result,)
    return "/".join(term.digits(job["to"]) for term in terms)


def resident_bytes(field):
    if not os.path.exists("/proc/self/status"):
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    with open("/proc/self/status", encoding="ascii") as status:
        return next(1024 * int(line.split()[1]) for line in status if line.startswith(field))


def summarise(samples):
    median, fastest, slowest = statistics.median(samples), min(samples), max(samples)
    return {"status": "timed", "seconds": median, "fastest": fastest, "slowest": slowest, "samples": len(samples)}


def time(statement, names, check_seconds, seconds):
    timer = timeit.Timer(f"for a, b in sets: {statement}", globals=names)
    rounds = 1
    while check_seconds < BATCH_SECONDS and timer.timeit(rounds) < BATCH_SECONDS:
        rounds *= 2
    batches = []
    while sum(batches) < seconds * (OVERRUN if len(batches) < SAMPLES else 1):
        batches.append(timer.timeit(rounds))
    return summarise([batch / rounds / len(names["sets"]) for batch in batches])


def prepare(request):
    """The statement to time, and the names that it sees."""
    job = request["job"]
    if job["kind"] == "program":
        with open(request["operandFile"], encoding="ascii") as file:
            names = {**vars(gmpy2), "base": job["base"], "size": job["size"], "operands": file.read().split()}
        exec(job["python"], names)
        return "run()", {"run": names["run"], "sets": [(None, None)]}
    scale = gmpy2.mpz(job["shift"]["base"]) ** job["shift"]["places"]
    names = {"mpz": gmpy2.mpz, "mpq": gmpy2.mpq, "cmp": gmpy2.cmp, "scale": scale, "sets": read_sets(request)}
    return statement_for(job), names


def serve(request):
    statement, names = prepare(request)
    job, mode, sets = request["job"], request["mode"], names["sets"]
    run = eval(f"lambda a, b: {statement}", names)
    if mode == "answer":
        return {"status": "answered", "text": show(job, run(*sets[0]))}

    before, seconds = resident_bytes("VmRSS"), 0
    for operands, digest in zip(sets, request["digests"]):
        start = timeit.default_timer()
        result = run(*operands)
        seconds += timeit.default_timer() - start
        peak = resident_bytes("VmHWM")
        text = show(job, result)
        if hashlib.sha256((text.upper() if request["ignoreCase"] else text).encode()).hexdigest() != digest:
            return {"status": "wrong"}
        del result, text
    if mode == "check":
        return summarise([seconds / len(sets)])
    if mode == "time":
        return time(statement, names, seconds, request["seconds"])
    return {"status": "weighed", "before": before, "peak": peak, "after": resident_bytes("VmRSS")}


# Ctrl-C ends this process with the runner, without a traceback.
signal.signal(signal.SIGINT, signal.SIG_DFL)
replies = os.fdopen(REPLY_DESCRIPTOR, "w")
for message in sys.stdin:
    print(json.dumps(serve(json.loads(message))), file=replies, flush=True)
