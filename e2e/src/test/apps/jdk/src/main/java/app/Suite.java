package app;

import java.util.ArrayList;
import java.util.List;

/** The cases, and the requests that both platforms answer. It leans on as little of the class library as it can. */
final class Suite {
    interface Trial {
        Object run(Pick pick) throws Throwable;
    }

    /** One piece of code for the many methods of a class, so that the module does not get a class for each. */
    interface Trials {
        Object run(int method, Pick pick) throws Throwable;
    }

    private record Case(String name, int trials, boolean showsMessages, Trial trial) {}

    private static final List<Case> CASES = new ArrayList<>();

    /** A case that compares its results, and the class of what it throws. */
    static void add(String name, int trials, Trial trial) {
        CASES.add(new Case(name, trials, false, trial));
    }

    static void add(String name, int trials, Trials all, int method) {
        add(name, trials, pick -> all.run(method, pick));
    }

    /** A case with one trial, which also compares the message of what it throws. */
    static void check(String name, Trial trial) {
        CASES.add(new Case(name, 1, true, trial));
    }

    /** "names" gives a line for each case; "digest N" a digest of that case's results; "results N" a line for each. */
    static String answer(String request) {
        if (CASES.isEmpty()) {
            Generated.addAll();
        }
        StringBuilder answer = new StringBuilder();
        if (request.equals("names")) {
            CASES.forEach(each -> answer.append(each.name).append('\n'));
            return answer.toString();
        }
        Case wanted = CASES.get(Integer.parseInt(request.substring(request.indexOf(' ') + 1)));
        boolean isDigest = request.startsWith("digest");
        int digest = 0;
        for (int trial = 0; trial < wanted.trials; trial++) {
            Pick pick = new Pick(wanted.name.hashCode(), trial, !isDigest);
            String result = run(wanted, pick);
            digest = digest * 1_000_003 + result.hashCode();
            if (!isDigest) {
                answer.append(escaped(pick.inputs()))
                        .append('\t')
                        .append(escaped(result))
                        .append('\n');
            }
        }
        return isDigest ? Integer.toString(digest) : answer.toString();
    }

    private static String run(Case wanted, Pick pick) {
        try {
            return Show.of(wanted.trial.run(pick));
        } catch (Throwable thrown) {
            return pick.allowsAnyException()
                    ? "throws"
                    : Show.thrown(thrown) + (wanted.showsMessages ? ": " + thrown.getMessage() : "");
        }
    }

    private static String escaped(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            plain.append(c >= ' ' && c < 127 ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        return plain.toString();
    }
}
