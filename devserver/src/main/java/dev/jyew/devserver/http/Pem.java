package dev.jyew.devserver.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.*;
import java.security.GeneralSecurityException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.interfaces.ECKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** Makes a TLS context from a certificate chain and a private key in PEM files. */
final class Pem {
    private static final Pattern KEY =
            Pattern.compile("-----BEGIN (RSA |EC |)PRIVATE KEY-----([\\sA-Za-z0-9+/=]+)-----END");
    /** The DER-encoded algorithm identifier for RSA in a PKCS #8 key. */
    private static final byte[] RSA = HexFormat.of().parseHex("300d06092a864886f70d0101010500");

    /** The DER-encoded object identifier of an EC key. With the curve, it makes the algorithm identifier. */
    private static final byte[] EC = HexFormat.of().parseHex("06072a8648ce3d0201");

    private static final byte[] VERSION_0 = {2, 1, 0};
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 4;

    private Pem() {}

    static SslContextFactory.Server context(ServeConfig.Tls files) {
        try {
            byte[] pem = SourceText.read(files.certificate(), 1).text().getBytes(UTF_8);
            Certificate[] chain = CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(pem))
                    .toArray(new Certificate[0]);
            if (chain.length == 0) {
                throw new GeneralSecurityException("no certificate found");
            }
            PrivateKey key = key(files.key(), chain[0].getPublicKey());
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("site", key, new char[0], chain);
            SslContextFactory.Server context = new SslContextFactory.Server();
            context.setKeyStore(store);
            context.setKeyStorePassword("");
            return context;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException error) {
            throw new Failure(
                    "Cannot use " + files.certificate() + " with " + files.key() + ": " + error.getMessage() + ".",
                    "They must be PEM files: a certificate, and its private key.");
        }
    }

    /**
     * Reads a private key. The JDK reads only PKCS #8, so PKCS #1 (RSA) and SEC 1 (EC) keys are wrapped in that format.
     */
    private static PrivateKey key(Path file, PublicKey publicKey) throws GeneralSecurityException {
        Matcher pem = KEY.matcher(SourceText.read(file, 1).text());
        if (!pem.find()) {
            throw new GeneralSecurityException("no private key without a password found");
        }
        byte[] der = Base64.getMimeDecoder().decode(pem.group(2));
        if (!pem.group(1).isEmpty()) {
            byte[] algorithm = publicKey instanceof ECKey curved ? der(SEQUENCE, EC, curve(curved)) : RSA;
            der = der(SEQUENCE, VERSION_0, algorithm, der(OCTET_STRING, der));
        }
        return KeyFactory.getInstance(publicKey.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(der));
    }

    private static byte[] curve(ECKey key) throws GeneralSecurityException {
        AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
        parameters.init(key.getParams());
        try {
            return parameters.getEncoded();
        } catch (IOException error) {
            throw new GeneralSecurityException(error);
        }
    }

    /** Encodes one DER value: its tag, its length, and then the parts. */
    private static byte[] der(int tag, byte[]... parts) {
        int length = Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        out.writeBytes(
                length < 128
                        ? new byte[] {(byte) length}
                        : length < 256
                                ? new byte[] {(byte) 0x81, (byte) length}
                                : new byte[] {(byte) 0x82, (byte) (length >> 8), (byte) length});
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
