package conduit.ui;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.form.*;

/** A form's button, and the error that belongs to none of its fields. */
record Submit(Form<?> form, Html children) implements Component {
    @Override
    public Html view() {
        return html("""
            <div class="form-end">
              <p class="error-messages" role="alert">{form.error()}</p>
              <button class="btn btn-primary" aria-disabled={form.isSubmitting()}>{children}</button>
            </div>
            """);
    }
}
