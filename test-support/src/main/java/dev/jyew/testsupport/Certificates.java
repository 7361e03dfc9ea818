package dev.jyew.testsupport;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javax.net.ssl.*;

/** Certificates for tests of TLS. */
public final class Certificates {
    private Certificates() {}

    /** Makes a self-signed certificate for localhost, as PEM files, and returns a context that presents it. */
    public static SSLContext selfSigned(Sandbox project) throws Exception {
        new Running(
                        project.directory(),
                        Map.of(),
                        List.of(
                                Running.JAVA.replaceAll("java$", "keytool"),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=localhost",
                                "-alias",
                                "a",
                                "-keystore",
                                "store.p12",
                                "-storepass",
                                "password"))
                .succeeds();
        var store = java.security.KeyStore.getInstance(project.path("store.p12").toFile(), "password".toCharArray());
        BiFunction<String, byte[], String> pem = (kind, der) -> "-----BEGIN " + kind + "-----\n"
                + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + kind + "-----\n";
        project.write(
                        "key.pem",
                        pem.apply(
                                "PRIVATE KEY",
                                store.getKey("a", "password".toCharArray()).getEncoded()))
                .write(
                        "cert.pem",
                        pem.apply("CERTIFICATE", store.getCertificate("a").getEncoded()));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "password".toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }
}
