package dev.jyew.devserver.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemProxyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.0.0.0/8           | http://10.200.0.1:9000 | true
            10.0.0.0/9           | http://10.200.0.1:9000 | false
            a, 127.0.0.0/8       | http://127.0.0.1       | true
            10.0.0.0/8           | http://api.test        | false
            10.0.0.0/99          | http://10.0.0.0        | false
            fd00::/8             | http://[fd12::1]:80    | true
            ::1                  | http://[::1]:80        | true
            *.Example.test       | http://api.example.test | true
            example.test         | http://myexample.test  | false
            example.test:9000    | http://example.test:9000 | true
            example.test:9001    | http://example.test:9000 | false
            *                    | http://any.test        | true
            """)
    void noProxyTakesNamesPortsAndRanges(String noProxy, URI backend, boolean isDirect) {
        URI proxy = new SystemProxy(Map.of("HTTP_PROXY", "proxy.test:3128", "no_proxy", noProxy)).of(backend);
        assertThat(proxy).isEqualTo(isDirect ? null : URI.create("http://proxy.test:3128"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ann:p@ss w+rd%", "ann:p%40ss%20w+rd%25"})
    void aPasswordMayBeEncodedOrNot(String login) {
        URI proxy = new SystemProxy(Map.of("https_proxy", "http://" + login + "@proxy.test/"))
                .of(URI.create("https://api.test"));
        assertThat(proxy.getUserInfo() + " " + proxy.getHost()).isEqualTo("ann:p@ss w+rd% proxy.test");
    }
}
