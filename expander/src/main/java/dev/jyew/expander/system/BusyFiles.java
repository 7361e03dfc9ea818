package dev.jyew.expander.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** On Windows, a virus scanner or an indexer holds new files open for a moment, and meanwhile they cannot be renamed or deleted. */
public final class BusyFiles {
    private static final int WINDOWS_RETRIES = 8;
    private static final int FIRST_PAUSE_MILLIS = 10;

    public interface Change {
        void run() throws IOException;
    }

    private BusyFiles() {}

    /** Makes the change, and on Windows keeps trying for about two and a half seconds. */
    public static void retry(Change change) throws IOException {
        retry(change, File.separatorChar == '\\' ? WINDOWS_RETRIES : 0);
    }

    static void retry(Change change, int retries) throws IOException {
        for (int attempt = 0; ; attempt++) {
            try {
                change.run();
                return;
            } catch (FileSystemException refused) {
                // A sharing violation has no class of its own.
                boolean mayPass =
                        refused instanceof AccessDeniedException || refused.getClass() == FileSystemException.class;
                if (!mayPass || attempt == retries || Thread.currentThread().isInterrupted()) {
                    throw refused;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos((long) FIRST_PAUSE_MILLIS << attempt));
            }
        }
    }
}
