package beanery.helper.beans;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.File;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How values of one type are written and read in the property sheet. */
final class ValueText {
    private static final Map<Class<?>, ValueText> KNOWN = new HashMap<>();
    private static final Pattern FONT = Pattern.compile("(.+?)[ ,]+(\\d{1,4})( bold)?( italic)?", Pattern.CASE_INSENSITIVE);
    private static final int BRIEF = 200;

    /** The sheet's editor: text, lines, integer, number, boolean, color or font. */
    final String editor;
    final String example;
    final Function<Object, String> write;
    private final Function<String, Object> read;

    private ValueText(String editor, String example, Function<Object, String> write, Function<String, Object> read) {
        this.editor = editor;
        this.example = example;
        this.write = write;
        this.read = read;
    }

    private static <T> void know(Class<T> type, String editor, String example, Function<T, String> write, Function<String, Object> read) {
        KNOWN.put(type, new ValueText(editor, example, value -> write.apply(type.cast(value)), read));
    }

    private static void know(Class<?> type, String editor, String example, Function<String, Object> read) {
        know(type, editor, example, Object::toString, read);
    }

    static {
        know(String.class, "text", "text", text -> text);
        know(Boolean.class, "boolean", "true", Boolean::valueOf);
        know(Character.class, "text", "x", text -> text.length() == 1 ? (Object) text.charAt(0) : fail());
        know(Byte.class, "integer", "-128 to 127", Byte::valueOf);
        know(Short.class, "integer", "-32768 to 32767", Short::valueOf);
        know(Integer.class, "integer", "42", Integer::valueOf);
        know(Long.class, "integer", "42", Long::valueOf);
        know(BigInteger.class, "integer", "42", BigInteger::new);
        know(Float.class, "number", "0.5", Float::valueOf);
        know(Double.class, "number", "0.5", Double::valueOf);
        know(BigDecimal.class, "number", "0.5", BigDecimal::new);
        know(File.class, "text", "a path", File::new);
        know(URI.class, "text", "https://example.com/", URI::create);
        know(Duration.class, "text", "PT1M30S", Duration::parse);
        know(LocalDate.class, "text", "2030-12-31", LocalDate::parse);
        know(LocalTime.class, "text", "23:59", LocalTime::parse);
        know(LocalDateTime.class, "text", "2030-12-31T23:59", LocalDateTime::parse);
        know(Date.class, "text", "2030-12-31T23:59:00Z", date -> Instant.ofEpochMilli(date.getTime()).toString(), text ->
            Date.from(Instant.parse(text)));
        know(Locale.class, "text", "de-CH", Locale::toLanguageTag, Locale::forLanguageTag);
        know(Color.class, "color", "#ff8800", ValueText::writeColor, ValueText::readColor);
        know(Font.class, "font", "Dialog 12 bold", ValueText::writeFont, ValueText::readFont);
        know(Point.class, "text", "x, y", at -> list(at.x, at.y), numbers(2, n -> new Point(n[0], n[1])));
        know(Dimension.class, "text", "width, height", size -> list(size.width, size.height), numbers(2, n -> new Dimension(n[0], n[1])));
        know(Insets.class, "text", "top, left, bottom, right", i -> list(i.top, i.left, i.bottom, i.right),
            numbers(4, n -> new Insets(n[0], n[1], n[2], n[3])));
        know(Rectangle.class, "text", "x, y, width, height", r -> list(r.x, r.y, r.width, r.height),
            numbers(4, n -> new Rectangle(n[0], n[1], n[2], n[3])));
    }

    /** Null for a type that has no text. An array has one element a line. */
    static ValueText of(Class<?> type) {
        if (type.isEnum()) {
            Function<Object, String> name = value -> ((Enum<?>) value).name();
            return new ValueText("text", "one of its constants", name,
                text -> Arrays.stream(type.getEnumConstants()).filter(constant -> name.apply(constant).equals(text)).findAny().orElseThrow());
        }
        ValueText element = type.isArray() && !type.getComponentType().isArray() ? of(type.getComponentType()) : null;
        if (element == null) return KNOWN.get(MethodType.methodType(type).wrap().returnType());
        Function<Object, String> write = array -> IntStream.range(0, Array.getLength(array)).mapToObj(index -> Array.get(array, index))
            .map(value -> value == null ? "" : element.write.apply(value)).collect(Collectors.joining("\n"));
        return new ValueText("lines", element.example + ", one element a line", write, text -> {
            Object[] lines = text.lines().toArray();
            Object array = Array.newInstance(type.getComponentType(), lines.length);
            for (int index = 0; index < lines.length; index++) Array.set(array, index, element.parse((String) lines[index], type.getComponentType()));
            return array;
        });
    }

    /** No text stands for null, where the type allows that and is no text itself. */
    Object parse(String text, Class<?> type) {
        boolean isText = type == String.class || type == char.class || type.isArray();
        if (text.isBlank() && !isText && !type.isPrimitive()) return null;
        try {
            return read.apply(isText ? text : text.trim());
        } catch (RuntimeException e) {
            throw e instanceof Refusal ? e : new Refusal("\"" + text + "\" is no " + type.getSimpleName() + ". Write it as: " + example);
        }
    }

    /** Any value, on one short line. */
    static String brief(Object value) {
        if (value == null) return "null";
        ValueText known = of(value instanceof Color ? Color.class : value instanceof Font ? Font.class : value.getClass());
        String text = known != null ? known.write.apply(value) : value instanceof java.awt.Component ? value.getClass().getSimpleName()
            : value.toString();
        text = (text.length() > BRIEF ? text.substring(0, BRIEF) + "…" : text).replace("\n", ", ");
        return value instanceof String ? "\"" + text + "\"" : value.getClass().isArray() ? "[" + text + "]" : text;
    }

    private static Object fail() {
        throw new IllegalArgumentException();
    }

    private static String list(int... numbers) {
        return Arrays.stream(numbers).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }

    private static Function<String, Object> numbers(int count, Function<int[], Object> make) {
        return text -> {
            int[] numbers = Arrays.stream(text.split("[\\s,;x×]+")).mapToInt(Integer::parseInt).toArray();
            return numbers.length == count ? make.apply(numbers) : fail();
        };
    }

    private static String writeColor(Color color) {
        String digits = String.format(Locale.ROOT, "#%08x", Integer.rotateLeft(color.getRGB(), 8));
        return color.getAlpha() == 255 ? digits.substring(0, 7) : digits;
    }

    private static Object readColor(String text) {
        if (!text.matches("#?\\p{XDigit}{6}(\\p{XDigit}{2})?")) return fail();
        return new Color(Integer.rotateRight(Integer.parseUnsignedInt((text.replace("#", "") + "ff").substring(0, 8), 16), 8), true);
    }

    private static String writeFont(Font font) {
        return font.getName() + " " + font.getSize() + (font.isBold() ? " bold" : "") + (font.isItalic() ? " italic" : "");
    }

    private static Object readFont(String text) {
        Matcher parts = FONT.matcher(text);
        if (!parts.matches()) return fail();
        return new Font(parts.group(1), (parts.group(3) == null ? 0 : Font.BOLD) | (parts.group(4) == null ? 0 : Font.ITALIC),
            Integer.parseInt(parts.group(2)));
    }
}
