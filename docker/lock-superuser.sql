-- The image insists on a password for its superuser. With none, it can log in only from inside the container.
ALTER ROLE postgres PASSWORD NULL;
