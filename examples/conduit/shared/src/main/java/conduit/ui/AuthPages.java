package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.form.Forms.*;

import conduit.api.Users.*;
import dev.jyew.*;
import dev.jyew.router.*;

final class AuthPages {
    private AuthPages() {}

    /** Once the visitor is signed in, it leads to the home page. */
    record Frame(String title, Route other, String question, Html children) implements Component {
        @Override
        public Html view() {
            useTitle(title + " — Conduit");
            return useContext(Session.class).user().isPresent() ? html("<Redirect to={Route.HOME}/>") : html("""
                <div class="auth-page container page narrow">
                  <h1>{title}</h1>
                  <p><Link to={other}>{question}</Link></p>
                  {children}
                </div>
                """);
        }
    }

    record SignIn() implements Component {
        @Override
        public Html view() {
            var session = useContext(Session.class);
            var form = useForm(Login.class, new Login("", ""));
            var submit = form.submit(login -> session.users.call(api -> api.login(new WithUser<>(login))).map(WithUser::user).peek(session::signIn));
            return html("""
                <Frame title="Sign in" other={new Route.Register()} question="Need an account?">
                  <form method="post" novalidate onsubmit={submit}>
                    <Input field={form.field(Login::email)} label="Email" name="email" type="email" autocomplete="email"/>
                    <Input field={form.field(Login::password)} label="Password" name="password" type="password" autocomplete="current-password"/>
                    <Submit {form}>Sign in</Submit>
                  </form>
                </Frame>
                """);
        }
    }

    record SignUp() implements Component {
        @Override
        public Html view() {
            var session = useContext(Session.class);
            var form = useForm(Registration.class, new Registration("", "", ""));
            var submit = form.submit(user -> session.users.call(api -> api.register(new WithUser<>(user))).map(WithUser::user).peek(session::signIn));
            return html("""
                <Frame title="Sign up" other={new Route.Login()} question="Have an account?">
                  <form method="post" novalidate onsubmit={submit}>
                    <Input field={form.field(Registration::username)} label="Username" name="username" autocomplete="username"/>
                    <Input field={form.field(Registration::email)} label="Email" name="email" type="email" autocomplete="email"/>
                    <Input field={form.field(Registration::password)} label="Password" name="password" type="password" autocomplete="new-password"/>
                    <Submit {form}>Sign up</Submit>
                  </form>
                </Frame>
                """);
        }
    }
}
