package beanery.helper.jdbc;

import beanery.helper.Json;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A connection and its one open statement. It writes no SQL of its own. */
final class Session {
    private static final int FETCH_SIZE = 1000;
    /** A batch of rows ends early once it has so many characters. */
    private static final long BATCH_CHARACTERS = 2_000_000;

    private Connection connection;
    private Values values;
    private volatile Statement statement;
    private volatile Thread thread;
    private ResultSet rows;
    private Kind[] kinds;
    /** The auto-commit mode that the user has chosen, while a transaction of the caller's is open. */
    private Boolean usersMode;

    Object call(String method, Map<String, Object> params) throws IOException, ReflectiveOperationException, SQLException {
        thread = Thread.currentThread();
        if (!method.equals("jdbc.fetch") && !method.equals("jdbc.nextResult")) release();
        switch (method) {
            case "jdbc.connect": return connect(params);
            case "jdbc.describe": return Catalog.describe(connection.getMetaData(), params);
            case "jdbc.execute": return execute(params);
            case "jdbc.fetch": return fetch(params);
            case "jdbc.nextResult": return result(statement.getMoreResults());
            case "jdbc.release": break;
            case "jdbc.autoCommit": return connection.getAutoCommit();
            case "jdbc.begin": begin(); break;
            case "jdbc.end": end(Boolean.TRUE.equals(params.get("commit"))); break;
            case "jdbc.close": close(); break;
            default: throw new IllegalArgumentException("The helper has no method " + method + ".");
        }
        return true;
    }

    /** From another thread. Where a driver cannot cancel, as Derby's cannot, an interrupt may stop it. */
    void cancel() {
        Statement running = statement;
        try {
            if (running != null) running.cancel();
        } catch (SQLException | RuntimeException e) {
            if (running == statement) thread.interrupt();
        }
    }

    boolean isLost() {
        try {
            return connection != null && (connection.isClosed() || (connection.getAutoCommit() && !connection.isValid(3)));
        } catch (SQLException | LinkageError e) {
            return true;
        }
    }

    private Map<String, Object> connect(Map<String, Object> params) throws IOException, ReflectiveOperationException, SQLException {
        connection = Drivers.connect(params);
        DatabaseMetaData about = connection.getMetaData();
        values = new Values(about.getDatabaseProductName());
        return Catalog.facts(connection, about);
    }

    private void begin() throws SQLException {
        if (usersMode == null) usersMode = connection.getAutoCommit();
        connection.setAutoCommit(false);
    }

    private void end(boolean commit) throws SQLException {
        // Where a commit fails, the transaction stays open for the rollback that follows.
        if (commit) {
            connection.commit();
        } else {
            connection.rollback();
        }
        connection.setAutoCommit(usersMode);
        usersMode = null;
    }

    private void close() throws SQLException {
        if (!connection.getAutoCommit()) connection.rollback();
        connection.close();
    }

    private void release() {
        Statement open = statement;
        statement = null;
        rows = null;
        try {
            if (open != null) open.close();
        } catch (SQLException e) {
            // The call that follows tells what is wrong with the connection.
        }
    }

    /** Without "parameters", a question mark in the text is left to the database. */
    private Map<String, Object> execute(Map<String, Object> params) throws SQLException {
        String sql = (String) params.get("sql");
        boolean isPrepared = params.containsKey("parameters");
        statement = isPrepared ? connection.prepareStatement(sql) : connection.createStatement();
        if (!connection.getAutoCommit()) statement.setFetchSize(FETCH_SIZE);
        if (!isPrepared) return result(statement.execute(sql));
        int index = 0;
        for (Object each : Json.list(params.get("parameters"))) values.bind((PreparedStatement) statement, ++index, Json.object(each));
        return result(((PreparedStatement) statement).execute());
    }

    /** Has "columns" for rows, "changed" for a count, and neither after the last result. */
    private Map<String, Object> result(boolean hasRows) throws SQLException {
        rows = hasRows ? statement.getResultSet() : null;
        if (rows == null) {
            int changed = statement.getUpdateCount();
            return changed < 0 ? Map.of() : Map.of("changed", changed);
        }
        ResultSetMetaData about = rows.getMetaData();
        kinds = new Kind[about.getColumnCount()];
        List<Object> columns = new ArrayList<>();
        for (int i = 1; i <= kinds.length; i++) {
            String type = String.valueOf(about.getColumnTypeName(i));
            kinds[i - 1] = Kind.of(about.getColumnType(i), type);
            columns.add(Map.of("name", String.valueOf(about.getColumnLabel(i)), "type", type, "kind", kinds[i - 1].toString()));
        }
        return Map.of("columns", columns);
    }

    private Map<String, Object> fetch(Map<String, Object> params) throws SQLException {
        int count = ((Number) params.get("count")).intValue();
        int longest = ((Number) params.getOrDefault("longestValue", Integer.MAX_VALUE)).intValue();
        List<Object> batch = new ArrayList<>();
        boolean hasMore = true;
        for (long characters = 0; batch.size() < count && characters < BATCH_CHARACTERS && (hasMore = rows.next()); ) {
            List<Object> row = new ArrayList<>(kinds.length);
            for (int i = 1; i <= kinds.length; i++) {
                Object value = values.read(rows, i, kinds[i - 1]);
                characters += Math.min(Values.lengthOf(value), longest);
                row.add(Values.toJson(value, longest));
            }
            batch.add(row);
        }
        return Map.of("rows", batch, "hasMore", hasMore);
    }
}
