package dev.jyew.classlib.java.io;

import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;

abstract class PrintWriterPatch {
    @SuppressWarnings("UnusedVariable") // It only declares TeaVM's constructor.
    private PrintWriterPatch(Writer target, boolean flushesLines) {}

    public PrintWriterPatch(OutputStream target, boolean flushesLines, Charset charset) {
        this(new OutputStreamWriter(target, charset), flushesLines);
    }
}
