package beanery.helper.jdbc;

import beanery.helper.Json;
import beanery.helper.ProjectClasses;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Connects with a driver from the user's JARs, which DriverManager would not let the helper see. */
final class Drivers {
    /** The SQL state that tells the caller that the JARs have no driver for the URL. */
    private static final String NO_DRIVER = "IM002";
    private static final int MOST_FAILURES = 100;

    private Drivers() {}

    static Connection connect(Map<String, Object> params) throws IOException, ReflectiveOperationException, SQLException {
        ClassLoader loader = ProjectClasses.loaderFor(Json.list(params.get("classPath")), "");
        Thread.currentThread().setContextClassLoader(loader);
        List<Driver> drivers = new ArrayList<>();
        Error unloadable = null;
        String named = (String) params.get("driverClass");
        if (named != null) {
            drivers.add((Driver) Class.forName(named, true, loader).getConstructor().newInstance());
        } else {
            unloadable = addDeclared(loader, drivers);
        }
        Properties properties = new Properties();
        properties.putAll(Json.object(params.get("properties")));
        String url = (String) params.get("url");
        for (Driver driver : drivers) {
            Connection connection = driver.acceptsURL(url) ? driver.connect(url, properties) : null;
            if (connection != null) return connection;
        }
        if (unloadable != null) throw unloadable;
        throw new SQLException("No driver accepts the URL.", NO_DRIVER);
    }

    /** A folder of JARs may hold a driver that cannot be loaded beside the one that is needed. Returns the first such failure. */
    private static Error addDeclared(ClassLoader loader, List<Driver> drivers) {
        Error first = null;
        Iterator<Driver> declared = ServiceLoader.load(Driver.class, loader).iterator();
        // The iterator does not promise to get past a failure.
        for (int failures = 0; failures < MOST_FAILURES; ) {
            try {
                if (!declared.hasNext()) break;
                drivers.add(declared.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                if (failures++ == 0) first = e;
            }
        }
        return first;
    }
}
