package beanery.helper.beans;

import java.beans.PropertyVetoException;
import java.lang.reflect.InvocationTargetException;

/** A failure whose message is written for the user. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }

    /** What was thrown, and the first place in the user's own code that it passed. */
    static String describe(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof InvocationTargetException || cause instanceof ExceptionInInitializerError) && cause.getCause() != null) cause =
            cause.getCause();
        if (cause instanceof Refusal) return cause.getMessage();
        if (cause instanceof PropertyVetoException) return "A listener vetoed the change: " + cause.getMessage();
        if (cause instanceof UnsupportedClassVersionError) return "The class was compiled for a newer Java. Choose a newer JDK in beanery.beans.jdk.";
        if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) {
            return "The class " + String.valueOf(cause.getMessage()).replace('/', '.')
                + " was not found. Build the project, or add its library to beanery.beans.classPath.";
        }
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getModuleName() == null && !frame.getClassName().startsWith("beanery.helper.")) {
                return cause + " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return cause.toString();
    }
}
