package beanery.helper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Just enough JSON for the protocol: it reads what JSON.stringify writes, with no white space. Numbers are doubles. */
public final class Json {
    private final String text;
    private int at;

    private Json(String text) {
        this.text = text;
    }

    public static Object parse(String text) {
        return new Json(text).value();
    }

    @SuppressWarnings("unchecked")
    public static Map<String, Object> object(Object value) {
        return (Map<String, Object>) value;
    }

    public static List<?> list(Object value) {
        return value == null ? List.of() : (List<?>) value;
    }

    public static String write(Object value) {
        return append(new StringBuilder(), value).toString();
    }

    private Object value() {
        if (skip("\"")) return string();
        if (skip("[")) {
            List<Object> items = new ArrayList<>();
            for (; !skip("]"); skip(",")) items.add(value());
            return items;
        }
        if (skip("{")) {
            Map<String, Object> members = new HashMap<>();
            for (; !skip("}"); skip(",")) {
                String name = (String) value();
                skip(":");
                members.put(name, value());
            }
            return members;
        }
        if (skip("null")) return null;
        if (skip("true")) return true;
        if (skip("false")) return false;
        int start = at;
        while (at < text.length() && ",]}".indexOf(text.charAt(at)) < 0) at++;
        return Double.valueOf(text.substring(start, at));
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        if (found) at += expected.length();
        return found;
    }

    private String string() {
        StringBuilder result = new StringBuilder();
        for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
            if (c != '\\') {
                result.append(c);
            } else if (skip("u")) {
                result.append((char) Integer.parseInt(text, at, at + 4, 16));
                at += 4;
            } else {
                result.append("\b\f\n\r\t\"\\/".charAt("bfnrt\"\\/".indexOf(text.charAt(at++))));
            }
        }
        return result.toString();
    }

    private static StringBuilder append(StringBuilder out, Object value) {
        String separator = "";
        if (value instanceof Map) {
            out.append('{');
            for (Map.Entry<?, ?> member : ((Map<?, ?>) value).entrySet()) {
                append(append(out.append(separator), member.getKey()).append(':'), member.getValue());
                separator = ",";
            }
            return out.append('}');
        }
        if (value instanceof List) {
            out.append('[');
            for (Object item : (List<?>) value) {
                append(out.append(separator), item);
                separator = ",";
            }
            return out.append(']');
        }
        if (!(value instanceof String)) return out.append(value);
        out.append('"');
        for (char c : ((String) value).toCharArray()) {
            boolean plain = c >= ' ' && c != '"' && c != '\\' && !Character.isSurrogate(c);
            out.append(plain ? String.valueOf(c) : "\\u" + Integer.toHexString(0x10000 | c).substring(1));
        }
        return out.append('"');
    }
}
