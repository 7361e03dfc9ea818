package app;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.TimeZone;

/** Answers a request on each line of the standard input, with one line. */
public final class JvmMain {
    public static void main(String[] arguments) throws IOException {
        PrintStream out = System.out;
        System.setOut(System.err);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = in.readLine()) != null; ) {
            if (line.startsWith("zone ")) {
                TimeZone.setDefault(TimeZone.getTimeZone(line.substring(5)));
                out.println();
            } else {
                out.println(Suite.answer(line).replace('\n', '\f'));
            }
        }
    }
}
