// Fills in the quote form from the calculator, and offers a quote only for a balcony that passes.
(() => {
  const calculator = document.querySelector("span-check");
  const form = document.querySelector("form");
  const button = form?.querySelector("button");
  if (!calculator || !form || !button) return;

  /** @param {string} name */
  const field = (name) => /** @type {HTMLInputElement | HTMLOutputElement} */ (form.elements.namedItem(name));
  const pounds = new Intl.NumberFormat("en-GB", { style: "currency", currency: "GBP", maximumFractionDigits: 0 });

  /**
   * @param {string} status
   * @param {Spancheck.Case} [passed]
   */
  const show = (status, passed) => {
    const length = Number(passed?.inputs.length_mm);
    field("status").value = status;
    field("length").value = passed ? String(length) : "";
    field("price").value = passed ? pounds.format(250 + 0.24 * length) : "";
    // The maker can run this again with `spancheck check`.
    field("case").value = passed ? JSON.stringify(passed) : "";
    button.disabled = !passed;
  };

  calculator.addEventListener("spancheck-result", ({ detail }) => {
    if (detail.result.verdict === "pass") show("This size passes.", detail.case);
    else if (detail.result.verdict === "fail") show("This size does not pass. Try a shorter balcony.");
    else show("Complete the check above.");
  });
  calculator.addEventListener("spancheck-error", () => show("The calculator is not available."));

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    field("status").value = "This is an example, so nothing was sent.";
  });
})();
