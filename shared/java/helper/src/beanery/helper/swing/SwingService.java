package beanery.helper.swing;

import beanery.helper.Json;
import beanery.helper.ProjectClasses;
import beanery.helper.Reply;
import beanery.helper.Service;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.LookAndFeel;
import javax.swing.RepaintManager;
import javax.swing.UIManager;

/** Builds components from a script of steps, to draw or to describe them. No request leaves anything behind. */
public final class SwingService implements Service {
    /** Loads Swing and its fonts while the caller is still preparing its first request. */
    public SwingService() {
        EventQueue.invokeLater(() -> {
            Guard.closeNetwork();
            if (GraphicsEnvironment.isHeadless()) RepaintManager.currentManager(null).setDoubleBufferingEnabled(false);
            new JLabel("Beanery").getPreferredSize();
        });
    }

    @Override
    public void submit(String method, Map<String, Object> params, Reply reply) {
        EventQueue.invokeLater(() -> {
            try {
                handle(method, params, reply);
            } catch (Exception | Error e) {
                reply.fail(Scene.causeOf(e));
            }
        });
    }

    private static void handle(String method, Map<String, Object> params, Reply reply) throws IOException {
        if (method.equals("swing.environment")) {
            List<String> looks = new ArrayList<>();
            for (UIManager.LookAndFeelInfo info : UIManager.getInstalledLookAndFeels()) {
                // GTK draws through a display.
                if (!info.getName().startsWith("GTK")) looks.add(info.getName());
            }
            reply.succeed(Map.of("fonts", List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames()), "looks", looks));
            return;
        }
        ClassLoader loader = ProjectClasses.loaderFor(Json.list(params.get("classPath")), params.get("stamp"));
        Thread.currentThread().setContextClassLoader(loader);
        Scene scene = new Scene(loader, Json.object(params.get("banned")), reply);
        useLookAndFeel((String) params.get("lookAndFeel"), scene);
        for (Object step : Json.list(params.get("steps"))) scene.run(Json.list(step));
        if (method.equals("swing.describe")) {
            reply.succeed(BeanProperties.of(scene, (String) params.get("name")));
        } else if (method.equals("swing.javaFor")) {
            reply.succeed(BeanProperties.javaFor(scene, (String) params.get("name"), (String) params.get("property"), (String) params.get("text")));
        } else if (method.equals("swing.classes")) {
            List<Object> classes = new ArrayList<>();
            for (Object name : Json.list(params.get("names"))) classes.add(BeanClasses.describe(scene, (String) name, (String) params.get("depth")));
            reply.succeed(classes);
        } else if (method.equals("swing.show")) {
            new Picture(scene, params).showLive(reply);
        } else {
            new Picture(scene, params).send(reply, method.equals("swing.draw"));
        }
    }

    /** Takes the name of an installed look and feel, or the class of one on the project's class path. */
    private static void useLookAndFeel(String name, Scene scene) {
        LookAndFeel current = UIManager.getLookAndFeel();
        if (name.equalsIgnoreCase(current.getName()) || name.equals(current.getClass().getName())) return;
        try {
            String className = null;
            for (UIManager.LookAndFeelInfo info : UIManager.getInstalledLookAndFeels()) {
                if (info.getName().equalsIgnoreCase(name) || info.getClassName().equals(name)) className = info.getClassName();
            }
            if (className == null) scene.announce(scene.load(name));
            UIManager.setLookAndFeel(className == null ? name : className);
        } catch (Exception | LinkageError e) {
            scene.warn("this", "The look and feel " + name + " is not available, so Metal stands in: " + Scene.causeOf(e));
            if (!name.equals("Metal")) useLookAndFeel("Metal", scene);
        }
    }
}
