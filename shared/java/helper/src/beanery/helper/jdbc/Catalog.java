package beanery.helper.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What DatabaseMetaData says, as plain data. */
final class Catalog {
    private Catalog() {}

    static Map<String, Object> facts(Connection connection, DatabaseMetaData about) throws SQLException {
        Map<String, Object> facts = new HashMap<>();
        facts.put("product", about.getDatabaseProductName());
        facts.put("version", about.getDatabaseProductVersion());
        facts.put("quote", about.getIdentifierQuoteString());
        facts.put("escape", about.getSearchStringEscape());
        facts.put("hasSchemas", about.supportsSchemasInDataManipulation());
        facts.put("hasCatalogs", about.supportsCatalogsInDataManipulation());
        facts.put("locksRows", about.supportsSelectForUpdate());
        facts.put("catalog", connection.getCatalog());
        try {
            facts.put("schema", connection.getSchema());
        } catch (SQLException | AbstractMethodError e) {
            // A driver from before JDBC 4.1 has no current schema to name.
        }
        return facts;
    }

    /** One map of texts a row, by the column names that JDBC gives. A column's row also gets its "KIND". */
    static List<Object> describe(DatabaseMetaData about, Map<String, Object> params) throws SQLException {
        List<Object> described = new ArrayList<>();
        try (ResultSet rows = ask(about, (String) params.get("what"), params)) {
            ResultSetMetaData columns = rows.getMetaData();
            while (rows.next()) {
                Map<String, String> row = new HashMap<>();
                for (int i = 1; i <= columns.getColumnCount(); i++) row.put(columns.getColumnLabel(i).toUpperCase(Locale.ROOT), rows.getString(i));
                if (row.get("DATA_TYPE") != null) row.put("KIND", Kind.of(Integer.parseInt(row.get("DATA_TYPE")), row.get("TYPE_NAME")).toString());
                described.add(row);
            }
        }
        return described;
    }

    private static ResultSet ask(DatabaseMetaData about, String what, Map<String, Object> place) throws SQLException {
        String catalog = (String) place.get("catalog");
        String schema = (String) place.get("schema");
        String table = (String) place.get("table");
        switch (what) {
            case "catalogs": return about.getCatalogs();
            case "schemas": return about.getSchemas();
            case "tables": return about.getTables(catalog, schema, "%", null);
            case "columns": return about.getColumns(catalog, schema, table, "%");
            case "primaryKey": return about.getPrimaryKeys(catalog, schema, table);
            case "foreignKeys": return about.getImportedKeys(catalog, schema, table);
            case "uniqueKeys": return uniqueKeys(about, catalog, schema, table);
            default: throw new IllegalArgumentException("The helper cannot describe " + what + ".");
        }
    }

    /** H2's own answer also measures each index, which reads more of it the larger the table is. */
    private static ResultSet uniqueKeys(DatabaseMetaData about, String catalog, String schema, String table) throws SQLException {
        if (!about.getDatabaseProductName().equals("H2") || about.getDatabaseMajorVersion() < 2 || schema == null) {
            return about.getIndexInfo(catalog, schema, table, true, true);
        }
        PreparedStatement query = about.getConnection().prepareStatement("SELECT INDEX_NAME, COLUMN_NAME, ORDINAL_POSITION"
            + " FROM INFORMATION_SCHEMA.INDEX_COLUMNS WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND IS_UNIQUE");
        query.closeOnCompletion();
        query.setString(1, schema);
        query.setString(2, table);
        return query.executeQuery();
    }
}
