package dev.jyew.e2e.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.compiler.jdk.Difference;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints the part of docs/jdk.md that comes from the list of differences, and from comparing the browser's classes with the running JDK's. */
final class JdkManual {
    private static final Pattern PACKAGES = Pattern.compile(
            "java\\.(lang|io|math|text|time(\\.\\w+)?|nio\\.charset|net|util(\\.(concurrent(\\.atomic)?|function|random|regex|stream))?)");

    private JdkManual() {}

    public static void main(String[] arguments) {
        StringBuilder page = new StringBuilder("## What the build warns of\n");
        Difference.ALL.stream()
                .filter(difference -> !difference.members().isEmpty())
                .forEach(difference -> page.append(describe(difference)));
        page.append("\n## What differs with no warning\n");
        Difference.ALL.stream()
                .filter(difference -> difference.members().isEmpty())
                .forEach(difference -> page.append(describe(difference)));
        page.append(
                "\n## Classes, and what they lack\n\nBeside JDK 17. A class that is not listed is missing or warned of. In brackets are the methods that it lacks,\nin at least one form; `new` is a constructor.\n");
        BrowserApi browser = BrowserApi.ofJyew();
        BrowserApi.jdkClasses().stream()
                .filter(type ->
                        PACKAGES.matcher(type.getPackageName()).matches() && browser.has(type) && !type.isAnnotation())
                .filter(type -> BrowserApi.members(type).isEmpty()
                        || !BrowserApi.members(type).stream().allMatch(member -> BrowserApi.isWarnedOf(type, member)))
                .collect(Collectors.groupingBy(
                        Class::getPackageName,
                        TreeMap::new,
                        Collectors.mapping(type -> describe(type, browser), Collectors.joining(", "))))
                .forEach((name, classes) -> page.append(wrap("**" + name + ":** " + classes + ".")));
        System.out.writeBytes(page.toString().getBytes(UTF_8));
        System.out.flush();
    }

    private static String describe(Difference difference) {
        String members = difference.members().stream()
                .map(glob -> "`" + glob.replaceFirst("^java\\.", "") + "`")
                .collect(Collectors.joining(", "));
        return wrap(("**" + difference.title() + ".** " + difference.reason() + " " + difference.remedy()).strip())
                + (members.isEmpty() ? "" : wrap("<details><summary>Where</summary>\n\n" + members + "\n\n</details>"));
    }

    private static String describe(Class<?> type, BrowserApi browser) {
        String lacking = BrowserApi.members(type).stream()
                .filter(member -> !browser.has(type, member)
                        && !BrowserApi.isWarnedOf(type, member)
                        && !isProvidedByTheCompiler(type, member.getName()))
                .filter(member -> member.getDeclaringClass() == type || browser.has(member.getDeclaringClass(), member))
                .map(member -> BrowserApi.nameOf(type, member).replaceAll(".*#|\\(.*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
        return type.getCanonicalName().substring(type.getPackageName().length() + 1)
                + (lacking.isEmpty() ? "" : " (" + lacking + ")");
    }

    private static boolean isProvidedByTheCompiler(Class<?> type, String member) {
        return type == System.class && (member.equals("out") || member.equals("err"));
    }

    private static String wrap(String paragraph) {
        return "\n" + paragraph.replaceAll("(?m)(?=.{131})(.{1,130}) ", "$1\n") + "\n";
    }
}
