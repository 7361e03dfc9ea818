package crm;

import java.time.LocalDate;

/** A stored client may lack any of these, as one from an older version of the app would. Each is then null. */
record Client(String name, String email, LocalDate since) {}
