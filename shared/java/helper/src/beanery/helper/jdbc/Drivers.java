package beanery.helper.jdbc;

import beanery.helper.Json;
import beanery.helper.ProjectClasses;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;

/** Connects with a driver from the user's JARs, which DriverManager would not let the helper see. */
final class Drivers {
    /** The SQL state that tells the caller that the JARs have no driver for the URL. */
    private static final String NO_DRIVER = "IM002";

    private Drivers() {}

    static Connection connect(Map<String, Object> params) throws IOException, ReflectiveOperationException, SQLException {
        ClassLoader loader = ProjectClasses.loaderFor(Json.list(params.get("classPath")), "");
        Thread.currentThread().setContextClassLoader(loader);
        List<Driver> drivers = new ArrayList<>();
        String named = (String) params.get("driverClass");
        if (named != null) {
            drivers.add((Driver) Class.forName(named, true, loader).getConstructor().newInstance());
        } else {
            ServiceLoader.load(Driver.class, loader).forEach(drivers::add);
        }
        Properties properties = new Properties();
        properties.putAll(Json.object(params.get("properties")));
        String url = (String) params.get("url");
        for (Driver driver : drivers) {
            Connection connection = driver.acceptsURL(url) ? driver.connect(url, properties) : null;
            if (connection != null) return connection;
        }
        throw new SQLException("No driver accepts the URL.", NO_DRIVER);
    }
}
