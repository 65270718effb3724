package beanery.helper;

import java.util.Map;

/** What one helper process does. The service NAME is the class {@code beanery.helper.NAME.NameService}, made without arguments. */
public interface Service {
    /** Returns at once and answers from another thread, so that the helper still notices the end of its input. */
    void submit(String method, Map<String, Object> params, Reply reply);
}
