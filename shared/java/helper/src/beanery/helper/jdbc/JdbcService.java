package beanery.helper.jdbc;

import beanery.helper.Reply;
import beanery.helper.Service;
import java.sql.SQLException;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One JDBC connection. A call that lasts is answered with "pending" after a moment. The caller then sends
 * jdbc.wait or jdbc.cancel until it gets the outcome, so that it can cancel although it has one request open at a time.
 */
public final class JdbcService implements Service {
    private static final long PATIENCE_MILLISECONDS = 100;

    private final Session session = new Session();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final ExecutorService others = Executors.newCachedThreadPool();
    private Future<Map<String, Object>> call;

    @Override
    public void submit(String method, Map<String, Object> params, Reply reply) {
        if (method.equals("jdbc.cancel")) {
            others.execute(session::cancel);
        } else if (!method.equals("jdbc.wait")) {
            call = worker.submit(() -> outcome(method, params));
        }
        Future<Map<String, Object>> awaited = call;
        others.execute(() -> {
            try {
                reply.succeed(awaited.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                reply.succeed(Map.of("pending", true));
            } catch (InterruptedException | ExecutionException | OutOfMemoryError e) {
                reply.fail(e.toString());
            }
        });
    }

    private Map<String, Object> outcome(String method, Map<String, Object> params) {
        try {
            return Map.of("value", session.call(method, params));
        } catch (Exception | LinkageError | ServiceConfigurationError | OutOfMemoryError e) {
            // Derby leaves the flag set after the interrupt that cancelled its statement.
            Thread.interrupted();
            String state = e instanceof SQLException ? ((SQLException) e).getSQLState() : null;
            return Map.of("failure", Map.of("message", describe(e), "state", state == null ? "" : state, "lost", session.isLost()));
        }
    }

    /** Drivers often say only "see the next exception", or leave the cause to a wrapped one. */
    private static String describe(Throwable failure) {
        StringBuilder text = new StringBuilder();
        Throwable each = failure;
        for (int depth = 0; each != null && depth < 4; depth++) {
            boolean speaks = each.getMessage() != null && (each instanceof SQLException || each instanceof IllegalArgumentException);
            String message = (speaks ? each.getMessage() : each.toString()).trim();
            if (text.indexOf(each.getMessage() == null ? message : each.getMessage().trim()) < 0) text.append(depth == 0 ? "" : " ").append(message);
            SQLException next = each instanceof SQLException ? ((SQLException) each).getNextException() : null;
            each = next != null ? next : each.getCause();
        }
        return text.toString();
    }
}
