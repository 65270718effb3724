package beanery.helper;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * Reads one JSON request a line from standard input, and hands each to the service that its argument names.
 * The helper ends with that input, whatever a service is doing, so it never outlives the process that started it.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        String name = args[0];
        Class<?> type = Class.forName("beanery.helper." + name + "." + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Service");
        // Foreign code gets neither end of the protocol.
        InputStream requests = System.in;
        OutputStream replies = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        System.setIn(new ByteArrayInputStream(new byte[0]));
        System.setOut(System.err);

        try (BufferedReader lines = new BufferedReader(new InputStreamReader(requests, StandardCharsets.UTF_8), 1 << 16)) {
            Service service = (Service) type.getConstructor().newInstance();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Map<String, Object> request = Json.object(Json.parse(line));
                Reply reply = new Reply(replies);
                String method = (String) request.get("method");
                if (method.startsWith(name + ".")) {
                    service.submit(method, Json.object(request.get("params")), reply);
                } else {
                    reply.fail("The helper has no method " + method + ".");
                }
            }
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }
}
