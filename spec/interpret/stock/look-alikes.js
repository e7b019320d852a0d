/** Apps' own sentences that only look like stock messages, by their field. */
export const LOOK_ALIKES = {
 "age": [
  "Must be at least 21 to rent a car",
  "You must be at least 18.",
  "Must be a number of years"
 ],
 "amount": [
  "Your balance must be at least 10",
  "The total must be at least 10.",
  "Amount must be at least 10 EUR.",
  "Amount must be at least $10.",
  "Amount is more than your balance.",
  "Amount must be a multiple of 10 for cash withdrawals.",
  "Amount must be at least 1.500",
  "Amount must be at least 1.000,5",
  "Amount must be at least 1'000",
  "Amount must be at least 1,5",
  "Amount must be at least 1,00,000",
  "Amount must not be at least 5",
  "Amount must not be positive",
  "Amount must not be equal to 5",
  "Amount is at least 5",
  "Amount is not greater than 5",
  "Amount must be less than 5 or more than 10",
  "Amount must be more than 10 and less than 5",
  "Amount must be 5 or 10 days",
  "Amount must be between 10 and 5",
  "Amount can be negative",
  "Amount may be at most 5",
  "Enter at least 2 amounts",
  "Amount must exceed 100"
 ],
 "password": [
  "Password must be at least 8",
  "Password must be at most 72 bytes",
  "Password must not match email",
  "Password must not contain your name",
  "Password does not match our records",
  "Password does not match",
  "Old password is required",
  "Password has already been used",
  "Password must contain letters and numbers",
  "Password must contain a number",
  "Password must have 2 numbers",
  "Password must contain at least 2",
  "Invalid password",
  "Email and password do not match",
  "Username and password do not match",
  "Must be at least 8 characters and contain a number"
 ],
 "coupon": [
  "Coupon has already been used",
  "This coupon is already used.",
  "Coupon is invalid for this order",
  "Enter a valid coupon code.",
  "Invalid coupon"
 ],
 "code": [
  "Code must be 6 digits",
  "Code is already used",
  "Invalid code was entered",
  "Must match the format AB-1234"
 ],
 "email": [
  "Email must be a work email",
  "Email must be an email address at example.com",
  "Email is not a valid email address for this account",
  "Email is required for receipts",
  "Email is required when you choose delivery",
  "Email is not required",
  "Email is not taken",
  "Email must not be an email",
  "Email exists",
  "Invalid email or password",
  "Invalid email: this domain is blocked",
  "The parent's email is required",
  "Enter your email",
  "Must be a valid email or URL"
 ],
 "phone": [
  "Enter a number we can text",
  "Must be at least 10"
 ],
 "card": [
  "Invalid card",
  "Not a credit card"
 ],
 "video": [
  "Video length must be at most 60",
  "Video must be shorter than 60",
  "Video is too long (maximum is 60 seconds)"
 ],
 "room": [
  "Size must be at least 2"
 ],
 "duration": [
  "Must be longer than 5"
 ],
 "time": [
  "Must be after 9",
  "Must be after 09:00",
  "Time must be before 17"
 ],
 "year": [
  "Must be after 1900"
 ],
 "start": [
  "Must be after 2027-03-01 14:30",
  "Must be after 03/01/2027",
  "Must be after 2027-02-31",
  "Must not be in the future",
  "Must be today or later",
  "Must be at least 2 days in the future",
  "Not a date we deliver on",
  "Must be a weekday",
  "Must be a date between 1 and 28"
 ],
 "seats": [
  "Seats must be even"
 ],
 "guests": [
  "Select at least 2",
  "Must have at least 2",
  "Must have at least 2 adults",
  "Must be a list of your guests"
 ],
 "cart": [
  "Cart is empty",
  "Cart must contain at least 2 items from one shop"
 ],
 "file": [
  "File is empty",
  "File is missing a signature page",
  "File must be less than 5",
  "File must be at least 2 MB",
  "File must be an image or a PDF",
  "File must be an image of your passport",
  "File must be a file of type pdf or docx",
  "File must be a file of type: pdf. Scans are fine.",
  "File must be a file of type we accept"
 ],
 "bio": [
  "Bio must be at most 5 KB",
  "Cannot contain a URL"
 ],
 "plan": [
  "Must be one of the plans on your contract",
  "Must be one of: free, pro. Gold is no longer sold.",
  "Must not be one of: free, pro",
  "Must be \"pro\" to invite people",
  "Select at least one option"
 ],
 "answer": [
  "Must be false"
 ],
 "terms": [
  "Terms must be accepted by a parent",
  "Terms must not be accepted"
 ],
 "name": [
  "Name must match your passport",
  "Name must be unique within a team",
  "Name is missing a surname",
  "Name must be blank",
  "Input should contain your order number",
  "Expected a longer name",
  "Expected delivery is after your trip",
  "Expected \"Jr.\" at the end",
  "Too short.",
  "Mindestens 8 Zeichen",
  "The name river_otter is taken"
 ],
 "price": [
  "Must be a positive integer",
  "Price is negative",
  "Must be a number with 2 decimals",
  "Must have at least 2 decimal places",
  "More than 5",
  "Less than 100 characters"
 ],
 "quantity": [
  "Quantity exceeds stock",
  "Quantity exceeds 5 per customer",
  "Maximum is 5"
 ],
 "url": [
  "URL is not reachable",
  "Must be a URL on your own domain"
 ],
 "": [
  "Cart is empty",
  "Cart total must be at least 10",
  "Phone or email is required",
  "Hint: must be a number",
  "Key: is required",
  "Idempotency-Key is missing",
  "Payment is required for checkout",
  "Required at checkout",
  "Session is invalid",
  "No email is required",
  "Missing field data",
  "Sorry, must be a number",
  "Column \"price\" is required",
  "Your balance must be at least 10"
 ],
 "dob": [
  "Must be at least 18",
  "Must be over 18"
 ],
 "product": [
  "Product \"Mug\" is missing"
 ],
 "line": [
  "Line 2 is required"
 ],
 "share": [
  "Must be less than 50%"
 ]
};
