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
   * @param {Spancheck.ResultDetail} [passed]
   */
  const show = (status, passed) => {
    const opening = passed?.result.values.opening_mm ?? 0;
    field("status").value = status;
    field("opening").value = passed ? String(opening) : "";
    field("price").value = passed ? pounds.format(300 + 0.25 * opening) : "";
    // The maker can run this again with `spancheck check`.
    field("case").value = passed ? JSON.stringify(passed.case) : "";
    button.disabled = !passed;
  };

  calculator.addEventListener("spancheck-result", ({ detail }) => {
    if (detail.result.verdict === "pass") show("This size passes.", detail);
    else if (detail.result.verdict === "fail") show("This size does not pass. Try a shorter balcony.");
    else show("Complete the check above.");
  });
  calculator.addEventListener("spancheck-error", () => show("The calculator is not available."));

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    field("status").value = "This is an example, so nothing was sent.";
  });
})();
