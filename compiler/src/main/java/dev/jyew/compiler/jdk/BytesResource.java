package dev.jyew.compiler.jdk;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Date;
import org.jspecify.annotations.Nullable;
import org.teavm.parsing.resource.Resource;

/** A class file for TeaVM that is in memory. */
public record BytesResource(byte[] bytes) implements Resource {
    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public @Nullable Date getModificationDate() {
        return null;
    }
}
