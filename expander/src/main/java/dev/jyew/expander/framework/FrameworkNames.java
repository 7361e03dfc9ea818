package dev.jyew.expander.framework;

import java.util.List;

/**
 * The names of the framework's private classes, methods and scripts that the tool refers to in strings. A test checks
 * that each exists, and that no such name appears elsewhere in the tool. They are only valid for the framework of the
 * tool's own {@link FrameworkVersion}.
 */
public final class FrameworkNames {
    /** A static method, with its descriptor as a class file has it. */
    public record Method(String className, String name, String descriptor) {
        /** The class's name as a class file has it. */
        public String owner() {
            return className.replace('.', '/');
        }
    }

    /** The package of everything that apps do not call themselves. */
    public static final String INTERNAL = "dev.jyew.internal";

    /** What expanded templates call. Generated code also calls the codecs' classes beside it. */
    public static final String MARKUP = INTERNAL + ".Markup";

    /** The methods whose calls are replaced with generated code. */
    public static final List<String> EXPANDED_CALLS = List.of(
            "dev.jyew.Jyew.html",
            "dev.jyew.Jyew.css",
            "dev.jyew.Jyew.embeddedCss",
            "dev.jyew.format.Codec.of",
            "dev.jyew.format.Codec.derive",
            "dev.jyew.router.Routes.of",
            "dev.jyew.agent.Agents.inWorker",
            "dev.jyew.data.Remote.of",
            "dev.jyew.data.Dispatcher.of",
            "dev.jyew.form.Validator.of",
            "dev.jyew.form.Forms.useForm");

    /** What an expanded {@code Agents.inWorker} calls. */
    public static final String WORKERS = INTERNAL + ".Workers";

    /** What the body of a {@code @JSBody} method calls on the JVM. */
    public static final String NATIVE_CALL = INTERNAL + ".NativeCall";

    /** The annotation that holds a file's style rules. */
    public static final String RULES = INTERNAL + ".Rules";

    /** The marker type of the parameter of the constructor that hot reload adds to a class. */
    public static final String BLANK = INTERNAL + ".hot.state.Blank";

    /** The superclass of {@code State}, which has nothing for hot reload to carry. */
    public static final String BINDABLE = INTERNAL + ".binding.Bindable";

    /** Attaches hot reload to the framework, before {@code main} runs. */
    public static final Method ATTACH_HOT_RELOAD = new Method(INTERNAL + ".hot.HotReload", "attach", "()V");

    /** Tells hot reload the value of a static final field. */
    public static final Method DEFINE_CONSTANT = new Method(
            INTERNAL + ".hot.state.Constants", "define", "(Ljava/lang/String;Ljava/lang/String;Ljava/lang/Object;)V");

    /** Takes the place of a method reference that names a form's field, since a browser cannot ask one for its name. */
    public static final Method NAMED_ACCESSOR =
            new Method(INTERNAL + ".form.AccessorNames", "named", "(Ljava/lang/String;)Ldev/jyew/form/Accessor;");

    /** Reports what {@code main} threw. */
    public static final Method MAIN_FAILED =
            new Method(INTERNAL + ".browser.RuntimeHelpers", "failed", "(Ljava/lang/Throwable;)V");

    /** Called before and after a hook, so that hot reload knows the name of its variable. */
    public static final Method HOOK_ENTER =
            new Method(INTERNAL + ".hot.HookVariables", "enter", "(Ljava/lang/String;Ljava/lang/String;)V");

    public static final Method HOOK_EXIT = new Method(INTERNAL + ".hot.HookVariables", "exit", "()V");

    /** Renders one route of an app on the JVM. */
    public static final Method PRERENDER = new Method(
            INTERNAL + ".Prerender",
            "page",
            "(Ljava/lang/Runnable;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;"
                    + "Ljava/util/function/Function;Ljava/util/Map;Ljava/util/function/BiFunction;)Ljava/util/Map$Entry;");

    /**
     * The renderer's core classes, with their nested classes. An app cannot pass null to them, so a release omits their
     * null checks.
     */
    public static final List<String> RENDERER_CORE = List.of(
            INTERNAL + ".dom.Blueprint",
            INTERNAL + ".dom.SkeletonReader",
            INTERNAL + ".browser.BrowserNode",
            INTERNAL + ".browser.Callback",
            INTERNAL + ".browser.Js",
            INTERNAL + ".browser.OnlyText",
            INTERNAL + ".browser.PreparedSkeleton",
            INTERNAL + ".render.ComponentSlot",
            INTERNAL + ".render.Fragment",
            INTERNAL + ".render.MountedComponent",
            INTERNAL + ".binding.Handler",
            INTERNAL + ".render.Keyed",
            INTERNAL + ".render.ListSlot",
            INTERNAL + ".render.Node",
            INTERNAL + ".render.Reordering",
            INTERNAL + ".render.Scheduler",
            INTERNAL + ".component.Signal",
            INTERNAL + ".component.ComponentInstance",
            INTERNAL + ".render.Skeleton",
            INTERNAL + ".render.Slot",
            INTERNAL + ".render.Template",
            INTERNAL + ".render.TemplateSlot",
            INTERNAL + ".render.TextSlot",
            INTERNAL + ".render.Wrapper");

    /** The JavaScript module that exports the functions which a program imports. */
    public static final String HOST_MODULE = "dev/jyew/host/index.js";

    /** The function of that module that only an app with a worker imports. */
    public static final String START_WORKER = "startWorker";

    /** The function of that module that only an app which uses {@code Env} imports. */
    public static final String READ_ENV = "readEnv";

    /** Reads a build-time setting. The compiler looks for its calls, to check the names that they ask for. */
    public static final Method GET_ENV =
            new Method("dev.jyew.browser.Env", "get", "(Ljava/lang/String;)Ljava/lang/String;");

    private FrameworkNames() {}
}
