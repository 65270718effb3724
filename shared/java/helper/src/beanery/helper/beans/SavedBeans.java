package beanery.helper.beans;

import java.beans.XMLDecoder;
import java.beans.XMLEncoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.StreamCorruptedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A bean as the bytes of Java serialization or of XMLEncoder. */
final class SavedBeans {
    final byte[] bytes;
    /** What XMLEncoder had to leave out. */
    final List<String> warnings = new ArrayList<>();

    SavedBeans(Object bean, boolean asXml) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (asXml) {
            try (XMLEncoder encoder = new XMLEncoder(out)) {
                encoder.setExceptionListener(e -> warnings.add(Refusal.describe(e)));
                encoder.writeObject(bean);
            }
            if (!warnings.isEmpty() && !out.toString("UTF-8").contains("<object")) throw new Refusal("XMLEncoder cannot write this bean: "
                + warnings.get(0));
        } else {
            try (ObjectOutputStream stream = new ObjectOutputStream(out)) {
                stream.writeObject(bean);
            } catch (NotSerializableException e) {
                throw new Refusal(e.getMessage() + " is not Serializable. Make it so, mark the field that holds it transient, or save as XML.");
            }
        }
        bytes = out.toByteArray();
    }

    /** The content tells the two formats apart. */
    static Object read(Path file, ClassLoader loader) throws IOException, ClassNotFoundException {
        byte[] content = Files.readAllBytes(file);
        boolean isSerialized = content.length > 1 && content[0] == (byte) 0xac && content[1] == (byte) 0xed;
        Object bean = isSerialized ? deserialize(content, loader) : decode(content, loader);
        if (bean == null) throw new Refusal("The file holds no object.");
        return bean;
    }

    private static Object deserialize(byte[] content, ClassLoader loader) throws IOException, ClassNotFoundException {
        try (ObjectInputStream stream = new ObjectInputStream(new ByteArrayInputStream(content)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass described) throws IOException, ClassNotFoundException {
                try {
                    return Class.forName(described.getName(), false, loader);
                } catch (ClassNotFoundException e) {
                    // Primitive types are no loader's.
                    return super.resolveClass(described);
                }
            }
        }) {
            return stream.readObject();
        } catch (InvalidClassException e) {
            throw new Refusal("The class has changed since the file was saved (" + e.getMessage()
                + "). A fixed serialVersionUID keeps old files readable.");
        } catch (EOFException | StreamCorruptedException e) {
            throw new Refusal("The file is damaged or cut short. Restore it, or save the bean again.");
        }
    }

    private static Object decode(byte[] content, ClassLoader loader) {
        List<Exception> faults = new ArrayList<>();
        Object bean = null;
        try (XMLDecoder decoder = new XMLDecoder(new ByteArrayInputStream(content), null, faults::add, loader)) {
            bean = decoder.readObject();
        } catch (ArrayIndexOutOfBoundsException e) {
            // This is how XMLDecoder says that there is no object.
        }
        if (!faults.isEmpty()) throw new Refusal("XMLDecoder cannot read the file: " + Refusal.describe(faults.get(0)));
        return bean;
    }
}
