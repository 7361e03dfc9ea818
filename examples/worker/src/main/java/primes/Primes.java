package primes;

import dev.jyew.agent.*;

/** Counts primes the slow way. In a worker, the page does not feel it. */
final class Primes implements Agent<Integer, Primes.Report> {
    static final AgentRef<Integer, Report> WORKER = Agents.inWorker(Primes.class);

    sealed interface Report {}

    record Progress(int percent) implements Report {}

    record Done(int limit, int count) implements Report {}

    @Override
    public void receive(Integer limit, Client<Report> from) {
        int count = 0;
        for (int n = 2; n <= limit; n++) {
            count += isPrime(n) ? 1 : 0;
            if (n % (limit / 100 + 1) == 0) {
                from.send(new Progress((int) (n * 100L / limit)));
            }
        }
        from.send(new Done(limit, count));
    }

    private static boolean isPrime(int n) {
        for (int divisor = 2; divisor <= n / divisor; divisor++) {
            if (n % divisor == 0) {
                return false;
            }
        }
        return true;
    }
}
