package dev.jyew.internal.hot.inspect;

import dev.jyew.Store;
import dev.jyew.internal.browser.InspectorChannel;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.HookReport;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.hot.state.Types;
import dev.jyew.internal.render.MountedComponent;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** What the panel shows of one component. */
final class Details {
    private static final String STATE = "State";
    private static final String STORES = "Stores";

    private final MountedComponent instance;
    private final List<Object> shownStores = new ArrayList<>();

    Details(MountedComponent instance) {
        this.instance = instance;
    }

    void send() {
        InspectorChannel.addDetail(
                "Renders", "count", Integer.toString(instance.history().count()));
        InspectorChannel.addDetail("Renders", "last cause", RenderCause.of(instance));
        addFields("Props", instance.component());
        for (Hook hook : instance.hooks) {
            HookReport report = hook.report();
            if (report != null) {
                addHook(hook.variable == null ? "" : hook.variable, report);
            }
        }
        for (Signal signal : instance.signals()) {
            if (signal.owner() instanceof Store store) {
                addStore(store);
            } else if (signal.owner() instanceof Hook provider
                    && provider.value() != null
                    && !(provider.value() instanceof Store)) {
                InspectorChannel.addDetail(
                        "Context", ValueText.nameOf(provider.value().getClass()), ValueText.of(provider.value()));
            }
        }
    }

    private void addHook(String variable, HookReport report) {
        Object value = report.value();
        if (report.kind() == HookReport.Kind.MODEL && value != null) {
            addFields(STATE, value);
        } else if (report.kind() == HookReport.Kind.MEMO && value instanceof Store store) {
            addStore(store);
        } else if (report.kind() != HookReport.Kind.MEMO || !variable.isEmpty()) {
            // The framework's own hooks keep memos, which have no name.
            String name = report.kind() == HookReport.Kind.PROVIDED
                    ? "value"
                    : variable.isEmpty() ? "(no variable)" : variable;
            String text = report.status().isEmpty()
                    ? ValueText.of(value)
                    : "(" + report.status() + ")" + (value == null ? "" : "\n" + ValueText.of(value));
            InspectorChannel.addDetail(sectionOf(report.kind()), name, text);
        }
        if (report.key() != null) {
            InspectorChannel.addDetail(sectionOf(report.kind()), "key of " + variable, ValueText.of(report.key()));
        }
    }

    private static String sectionOf(HookReport.Kind kind) {
        return switch (kind) {
            case STATE, MODEL, FORM -> STATE;
            case REF -> "Refs";
            case MEMO -> "Memos";
            case QUERY -> "Queries";
            case ACTION -> "Actions";
            case PROVIDED -> "Props";
        };
    }

    private void addStore(Store store) {
        if (!ValueText.holds(shownStores, store)) {
            shownStores.add(store);
            InspectorChannel.addDetail(STORES, ValueText.nameOf(store.getClass()), ValueText.of(store));
        }
    }

    private static void addFields(String section, Object object) {
        for (Field field : Types.fieldsOf(object.getClass())) {
            InspectorChannel.addDetail(section, field.getName(), ValueText.of(Types.getField(object, field)));
        }
    }
}
