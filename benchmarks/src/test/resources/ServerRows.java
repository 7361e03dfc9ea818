package app;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.server.Server;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** For each count of rows, prints the median milliseconds, the bytes allocated and the length of one render. */
public record ServerRows(List<Row> rows) implements Component {
    record Row(int id, String label) implements Component {
        public Html view() {
            return html("""
                <tr class:danger={id == 7}>
                  <td class="col-md-1">{id}</td>
                  <td class="col-md-4"><a href="/rows/{id}" onclick={() -> label.length()}>{label}</a></td>
                  <td class="col-md-1"><a><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td>
                  <td class="col-md-6"></td>
                </tr>
                """);
        }
    }

    public Html view() {
        return html("<table><tbody>@for (var row : rows) <Row key={row.id()} id={row.id()} label={row.label()}/></tbody></table>");
    }

    public static void main(String[] args) {
        var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int count : List.of(1000, 10_000, 100_000)) {
            var app = new ServerRows(IntStream.range(0, count).mapToObj(id -> new Row(id, "row & label " + id)).toList());
            int rounds = 6_000_000 / count;
            double[] times = new double[rounds];
            long allocated = 0;
            int length = 0;
            for (int i = 0; i < rounds; i++) {
                long before = thread.getCurrentThreadAllocatedBytes();
                long start = System.nanoTime();
                length = Server.render(app).getBytes(StandardCharsets.UTF_8).length;
                times[i] = (System.nanoTime() - start) / 1e6;
                allocated = thread.getCurrentThreadAllocatedBytes() - before;
            }
            double median = java.util.Arrays.stream(times).skip(rounds * 2 / 3).sorted().toArray()[rounds / 6];
            System.out.println("result " + median + " " + allocated + " " + length);
        }
    }
}
