package beanery.helper;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/** The class loader for a project's class path. It is kept until the path, or the caller's stamp for its content, changes. */
public final class ProjectClasses {
    private static String identity;
    private static URLClassLoader loader;

    private ProjectClasses() {}

    public static synchronized ClassLoader loaderFor(List<?> classPath, Object stamp) throws IOException {
        String wanted = classPath + " " + stamp;
        if (!wanted.equals(identity)) {
            if (loader != null) loader.close();
            URL[] entries = new URL[classPath.size()];
            for (int i = 0; i < entries.length; i++) entries[i] = new File((String) classPath.get(i)).toURI().toURL();
            loader = new URLClassLoader(entries, ClassLoader.getPlatformClassLoader());
            identity = wanted;
        }
        return loader;
    }

    public static boolean isForeign(Class<?> type) {
        return type.getClassLoader() instanceof URLClassLoader;
    }
}
