// A control whose value is a number, and which only sends `change`.
customElements.define(
  "x-stars",
  class extends HTMLElement {
    value = 0;

    connectedCallback() {
      this.textContent = "Stars";
      this.onclick = () => {
        this.value += 1;
        this.dispatchEvent(new Event("change", { bubbles: true }));
      };
    }
  },
);
