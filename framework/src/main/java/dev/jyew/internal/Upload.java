package dev.jyew.internal;

import dev.jyew.events.PickedFile;
import dev.jyew.internal.binding.AnyFile;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.memory.MemoryFile;
import dev.jyew.internal.platform.Platform;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;

/**
 * A picked file as an argument of a remote method. A generated subclass implements the parameter's type, such as Spring's
 * {@code MultipartFile}. These are that type's methods, for the object that answers in a test.
 */
public class Upload {
    final DomFile file;

    protected Upload(PickedFile picked) {
        file = ((AnyFile) picked).file;
    }

    public String getOriginalFilename() {
        return file.name();
    }

    public Optional<String> getFileName() {
        return Optional.of(file.name());
    }

    public String getContentType() {
        return file.type();
    }

    public long getSize() {
        return file.size();
    }

    public boolean isEmpty() {
        return file.size() == 0;
    }

    public byte[] getBytes() {
        if (!Platform.isBrowser() && file instanceof MemoryFile picked) {
            return picked.content().clone();
        }
        throw new UnsupportedOperationException("In a page, read the file with PickedFile.bytes().");
    }

    public InputStream getInputStream() {
        return new ByteArrayInputStream(getBytes());
    }

    public InputStream getContent() {
        return getInputStream();
    }
}
