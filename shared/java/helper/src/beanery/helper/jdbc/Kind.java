package beanery.helper.jdbc;

import java.sql.Types;
import java.util.Locale;

/** How a column's values are read and bound. */
enum Kind {
    TEXT, INTEGER, DECIMAL, FLOAT, BOOLEAN, DATE, TIME, TIMESTAMP, BINARY, OTHER;

    static Kind of(int sqlType, String typeName) {
        // H2 calls a UUID binary, and PostgreSQL calls money a double and a bit string a boolean.
        if ("uuid".equalsIgnoreCase(typeName) || "money".equals(typeName) || "bit".equals(typeName)) return OTHER;
        switch (sqlType) {
            case Types.CHAR: case Types.VARCHAR: case Types.LONGVARCHAR: case Types.CLOB:
            case Types.NCHAR: case Types.NVARCHAR: case Types.LONGNVARCHAR: case Types.NCLOB:
                return TEXT;
            case Types.TINYINT: case Types.SMALLINT: case Types.INTEGER: case Types.BIGINT: return INTEGER;
            case Types.DECIMAL: case Types.NUMERIC: return DECIMAL;
            case Types.REAL: case Types.FLOAT: case Types.DOUBLE: return FLOAT;
            case Types.BIT: case Types.BOOLEAN: return BOOLEAN;
            case Types.DATE: return DATE;
            case Types.TIME: case Types.TIME_WITH_TIMEZONE: return TIME;
            case Types.TIMESTAMP: case Types.TIMESTAMP_WITH_TIMEZONE: return TIMESTAMP;
            case Types.BINARY: case Types.VARBINARY: case Types.LONGVARBINARY: case Types.BLOB: return BINARY;
            default: return OTHER;
        }
    }

    static Kind named(Object name) {
        return valueOf(((String) name).toUpperCase(Locale.ROOT));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
