package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.form.Forms.*;
import static dev.jyew.router.Router.*;

import conduit.api.Users.*;
import dev.jyew.*;

record SettingsPage(User user) implements Component {
    @Override
    public Html view() {
        useTitle("Settings — Conduit");
        var session = useContext(Session.class);
        var navigator = useNavigator();
        var form = useForm(Settings.class, new Settings(user.image(), user.username(), user.bio(), user.email(), null));
        var submit = form.submit(
                settings -> session.users.call(api -> api.update(new WithUser<>(settings))).peek(saved -> session.replace(user, saved.user())),
                saved -> navigator.push(new Route.Author(saved.user().username(), 1)));
        return html("""
            <div class="settings-page container page narrow">
              <h1>Your Settings</h1>
              <form novalidate onsubmit={submit}>
                <Input field={form.field(Settings::image)} label="URL of profile picture" name="image" type="url"/>
                <Input field={form.field(Settings::username)} label="Username" name="username" autocomplete="username"/>
                <Input field={form.field(Settings::bio)} label="Short bio about you" name="bio" rows={5}/>
                <Input field={form.field(Settings::email)} label="Email" name="email" type="email" autocomplete="email"/>
                <Input field={form.field(Settings::password)} label="New password" name="password" type="password" autocomplete="new-password"/>
                <Submit {form}>Update Settings</Submit>
              </form>
              <hr>
              <button class="btn btn-outline-danger" onclick={() -> { navigator.push(Route.HOME); session.signOut(); }}>Or click here to logout.</button>
            </div>
            """);
    }
}
