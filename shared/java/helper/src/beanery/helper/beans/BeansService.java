package beanery.helper.beans;

import beanery.helper.Json;
import beanery.helper.ProjectClasses;
import beanery.helper.Reply;
import beanery.helper.Service;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.HeadlessException;
import java.beans.BeanInfo;
import java.beans.Introspector;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps one live bean. Every request but a save is answered with the bean's state, and with its picture if that has changed. */
public final class BeansService implements Service {
    private final EventLog log = new EventLog();
    private Object bean;
    private LiveProperties properties;
    private Stage stage;

    @Override
    public void submit(String method, Map<String, Object> params, Reply reply) {
        EventQueue.invokeLater(() -> {
            try {
                if (method.equals("beans.save")) {
                    save((String) params.get("format"), reply);
                } else {
                    perform(method, params, reply);
                    answer(reply, !method.equals("beans.look"));
                }
            } catch (Exception | Error e) {
                reply.fail(Refusal.describe(e));
            }
        });
    }

    private void perform(String method, Map<String, Object> params, Reply reply) throws Exception {
        String name = (String) params.get("name");
        if (method.equals("beans.open")) {
            open(params, reply);
        } else if (bean == null) {
            throw new Refusal("The bean is gone. Start it again.");
        } else if (method.equals("beans.set")) {
            properties.set(name, (String) params.get("value"), reply);
        } else if (method.equals("beans.call")) {
            reply.running(name);
            Object result = bean.getClass().getMethod(name).invoke(bean);
            if (result != null) log.add("call", name, "returned " + ValueText.brief(result));
        } else if (method.equals("beans.mouse") && stage != null) {
            reply.running("A mouse listener");
            stage.mouse((String) params.get("action"), number(params, "x"), number(params, "y"));
        } else if (method.equals("beans.resize") && stage != null) {
            stage.resize(number(params, "width"), number(params, "height"));
        }
    }

    private void open(Map<String, Object> params, Reply reply) throws Exception {
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> log.add("error", "uncaught", Refusal.describe(e)));
        ClassLoader loader = ProjectClasses.loaderFor(Json.list(params.get("classPath")), "");
        Thread.currentThread().setContextClassLoader(loader);
        String file = (String) params.get("file");
        reply.running(file == null ? "The constructor" : "Reading the file");
        bean = file == null ? create((String) params.get("className"), loader) : SavedBeans.read(Path.of(file), loader);
        reply.running("The BeanInfo");
        BeanInfo info = Introspector.getBeanInfo(bean.getClass());
        if (bean instanceof Component) stage = new Stage((Component) bean, number(params, "longestSide"));
        properties = new LiveProperties(bean, info, reply);
        reply.running("Adding listeners");
        log.listenTo(bean);
    }

    private static Object create(String name, ClassLoader loader) throws ReflectiveOperationException {
        Class<?> type = Class.forName(name, false, loader);
        if (!Modifier.isPublic(type.getModifiers())) throw new Refusal(name + " is not public, so no tool can make one.");
        if (Modifier.isAbstract(type.getModifiers())) throw new Refusal(name + " is abstract, so no tool can make one. Choose a subclass.");
        Constructor<?> constructor;
        try {
            constructor = type.getConstructor();
        } catch (NoSuchMethodException e) {
            throw new Refusal(name + " has no public constructor without arguments. Add one.");
        }
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException | ExceptionInInitializerError e) {
            if (e.getCause() instanceof HeadlessException) {
                throw new Refusal(name + " needs a real window or a native widget, which cannot be shown here. Put its content into a JPanel.");
            }
            throw new Refusal("The " + (e instanceof Error ? "static initializer" : "constructor") + " of " + name + " failed: "
                + Refusal.describe(e));
        }
    }

    /** Getters are foreign code too, so an idle bean is spared them. */
    private void answer(Reply reply, boolean wasTouched) throws Exception {
        Map<String, Object> state = new HashMap<>();
        byte[] picture = new byte[0];
        if (stage != null) {
            reply.running("Painting");
            try {
                picture = stage.changedPicture();
            } catch (RuntimeException | LinkageError | StackOverflowError e) {
                state.put("paintFault", "Painting failed: " + Refusal.describe(e));
            }
            state.put("size", stage.size());
        }
        List<Object> events = log.take();
        if (wasTouched || picture.length > 0 || !events.isEmpty()) state.put("bean", log.unheard(() -> properties.describe(reply)));
        state.put("events", events);
        reply.succeed(state, picture, picture.length);
    }

    private void save(String format, Reply reply) throws Exception {
        reply.running("Saving");
        log.stopListening();
        try {
            SavedBeans saved = new SavedBeans(bean, format.equals("xml"));
            reply.succeed(Map.of("warnings", saved.warnings), saved.bytes, saved.bytes.length);
        } finally {
            log.listenTo(bean);
        }
    }

    private static int number(Map<String, Object> params, String name) {
        return ((Number) params.get(name)).intValue();
    }
}
