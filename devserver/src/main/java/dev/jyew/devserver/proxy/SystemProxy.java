package dev.jyew.devserver.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the forward proxy that {@code http_proxy}, {@code https_proxy} and {@code no_proxy} ask for. */
record SystemProxy(Map<String, String> variables) {
    private static final Pattern RANGE = Pattern.compile("\\[?([\\p{XDigit}:.]+)]?/(\\d{1,3})");

    @Nullable
    URI of(URI backend) {
        String proxy = variable(backend.getScheme().endsWith("s") ? "https_proxy" : "http_proxy")
                .strip();
        if (proxy.isEmpty()
                || Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[\\s,]+"))
                        .anyMatch(entry -> exempts(entry, backend))) {
            return null;
        }
        // A password is often written with characters that a URL cannot have.
        Matcher parts = Pattern.compile("(?:(\\w+)://)?(?:(.*)@)?([^@/]*).*").matcher(proxy);
        try {
            if (parts.matches()) {
                String user = parts.group(2) == null ? "" : URLEncoder.encode(decode(parts.group(2)), UTF_8) + "@";
                return new URI(Objects.toString(parts.group(1), "http") + "://" + user.replace("+", "%20")
                                + parts.group(3))
                        .parseServerAuthority();
            }
        } catch (URISyntaxException invalid) {
            // Reported below, without the password.
        }
        throw new IllegalArgumentException("http_proxy or https_proxy is not a URL such as http://proxy:3128.");
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    private String variable(String name) {
        return variables.getOrDefault(name, variables.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
    }

    private static boolean exempts(String entry, URI backend) {
        String host = String.valueOf(backend.getHost()).toLowerCase(Locale.ROOT).replaceAll("^\\[|]$", "");
        Matcher range = RANGE.matcher(entry);
        if (range.matches()) {
            return isInRange(host, range.group(1), Integer.parseInt(range.group(2)));
        }
        String name = entry.replaceFirst("^\\*?\\.", "").replaceAll("[\\[\\]]", "");
        return entry.equals("*")
                || Stream.of(host, host + ":" + backend.getPort()).anyMatch(each -> ("." + each).endsWith("." + name));
    }

    /** As in curl, a range only matches a backend that is given by its address. No name is looked up. */
    private static boolean isInRange(String host, String network, int bits) {
        byte[] address = addressOf(host);
        byte[] start = addressOf(network);
        int rest = address.length * Byte.SIZE - bits;
        return address.length > 0
                && address.length == start.length
                && rest >= 0
                && new BigInteger(1, address).shiftRight(rest).equals(new BigInteger(1, start).shiftRight(rest));
    }

    /** Empty for anything but an IP address. */
    private static byte[] addressOf(String text) {
        String part = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
        try {
            return text.contains(":")
                    ? InetAddress.getByName("[" + text + "]").getAddress()
                    : text.matches("(" + part + "\\.){3}" + part)
                            ? InetAddress.getByName(text).getAddress()
                            : new byte[0];
        } catch (UnknownHostException invalid) {
            return new byte[0];
        }
    }
}
