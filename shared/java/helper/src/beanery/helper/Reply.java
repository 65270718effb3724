package beanery.helper;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Answers one request. A frame is a marked line of JSON, followed by as many bytes as its "bytes" says. */
public final class Reply {
    /** The JVM itself may print warnings to the same stream. */
    private static final String MARK = "\n@beanery ";

    private final OutputStream out;

    Reply(OutputStream out) {
        this.out = out;
    }

    /** Names the foreign code that is about to run, so that the caller knows whom to blame for a hang or an exit. */
    public void running(String culprit) {
        send(Map.of("running", culprit), new byte[0], 0);
    }

    public void succeed(Object result, byte[] attachment, int length) {
        send(Map.of("result", result, "bytes", length), attachment, length);
    }

    public void succeed(Object result) {
        succeed(result, new byte[0], 0);
    }

    public void fail(String message) {
        send(Map.of("error", message), new byte[0], 0);
    }

    private void send(Map<String, Object> header, byte[] attachment, int length) {
        try {
            synchronized (out) {
                out.write((MARK + Json.write(header) + "\n").getBytes(StandardCharsets.UTF_8));
                out.write(attachment, 0, length);
                out.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
