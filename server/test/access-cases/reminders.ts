export const reminders = {
  open: [
    'POST /cart/restore',
    'POST /cart-reminders/unsubscribe',
    'POST /cart-reminders/resubscribe',
  ],
};
