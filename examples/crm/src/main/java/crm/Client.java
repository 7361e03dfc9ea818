package crm;

import java.time.LocalDate;

record Client(String name, String email, LocalDate since) {}
